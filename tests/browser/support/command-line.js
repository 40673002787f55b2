import { execFileSync } from 'node:child_process';

/** The counts that the command line makes of a link. */
export function nativeCounts(link, { width, height }) {
  const command = [
    'run',
    '--quiet',
    '--bin',
    'chaos-game',
    '--',
    'render',
    link,
    '--size',
    `${width}x${height}`,
    '--format',
    'npy',
    '-o',
    '-',
  ];
  const file = execFileSync('cargo', command, { maxBuffer: 1 << 28 });
  return new Uint32Array(Uint8Array.from(file.subarray(128)).buffer);
}

/** The same as `hashOf` in the page. */
export function hashOf(numbers) {
  return numbers.reduce((hash, number) => (Math.imul(hash, 31) + number) | 0, 0);
}

/** One link for each way in which the engine plays. */
export const REPEATABLE = [
  'n=3&count=10M',
  'n=7&r=opt&turn=11&weights=1;2;3;4;5;6;7&count=1M',
  'n=12&ban=0;1,-1;6&count=9M',
  'n=5&jump=side&r=0.8&view=0.2,0.5,0.01&count=1M',
  'n=6&view=0.1,0.2,1e-12&count=1M',
  'r=1.99&count=1M',
  'preset=fern&start=9,9&count=1M',
  'preset=fireworks&count=300k',
  'preset=doily&hole=0,0.8,0.1&count=300k',
  'preset=stencil&avoid=2&rotate=20&count=5M',
  'preset=tartan&forbid=0,1,2&count=1M',
  'preset=julia&count=1M',
  'julia=0,0&view=0.6,0.8,1e-9&count=100k',
  'preset=sponge&count=5M',
  'solid=icosahedron&r=0.6&rule=no-neighbor&camera=70,-20&rotate=9&shade=xray&count=1M',
  'preset=frond&view=0,3,0.5&start=1,2,3&count=1M',
].map((link) => `${link}&seed=18446744073709551615`);
