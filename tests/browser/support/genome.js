// A made-up genome of several megabytes, which is read in many chunks.

export const GENOME_LETTERS = 5_000_000;

const LINE = 'GATTACAGGC'.repeat(10);

export const GENOME_FASTA = `>made up\n${`${LINE}\n`.repeat(GENOME_LETTERS / LINE.length)}`;
