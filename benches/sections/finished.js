// The time to a finished picture, and its noise, for every preset or for the links in $LINKS.
import { execFileSync } from 'node:child_process';
import { code, printTable, times } from '../support/format.js';
import { callInPage } from '../support/in-page.js';
import { COMMAND_LINE } from '../support/processes.js';
import { median } from '../support/statistics.js';

const WORKERS = 2;
/** Noise is measured between two renders. */
const MIN_REPEATS = 2;
/** Short times vary the most, so a quick link is rendered again until it has taken this long in all. */
const MIN_SECONDS_PER_LINK = 2;
const REFERENCE_LINK = 'n=6';
const SLOWEST_PRESET_COUNT = 5;
/** Games of the same kinds as the slowest presets. */
const SLOW_GAMES = ['n=12&r=0.2', 'julia=-0.390541,-0.586788', 'julia=-0.8,0.156', 'n=5&hole=0,0,0.2', 'n=5&sweep=0.7'];

function linksToMeasure() {
  if (process.env.LINKS) return process.env.LINKS.split(' ');
  const presetList = execFileSync(COMMAND_LINE, ['presets'], { encoding: 'utf8' });
  const presetLinks = presetList.match(/^\S+/gm).map((name) => `preset=${name}`);
  return [...presetLinks, ...SLOW_GAMES];
}

function minRepeats() {
  const repeats = Number(process.env.REPEATS ?? MIN_REPEATS);
  if (!Number.isInteger(repeats) || repeats < MIN_REPEATS) {
    throw new Error(`REPEATS must be a whole number, at least ${MIN_REPEATS}.`);
  }
  return repeats;
}

/** The median time and the median noise, or undefined if there are no measurements. */
function medianMeasurement(measurements) {
  if (measurements.length === 0) return undefined;
  return {
    seconds: median(measurements.map(({ seconds }) => seconds)),
    noise: median(measurements.map(({ noise }) => noise)),
  };
}

/** With a baseline, only the presets that both builds have are counted, so that the medians are comparable. */
function medianPreset(results) {
  const presets = results.filter(({ label }) => label.startsWith('preset'));
  const inBothBuilds = presets.filter(({ baseline }) => baseline);
  const counted = process.env.BASELINE ? inBothBuilds : presets;
  return {
    label: 'the median preset',
    current: medianMeasurement(counted.map(({ current }) => current)),
    baseline: medianMeasurement(inBothBuilds.map(({ baseline }) => baseline)),
  };
}

function formatRow({ label, current, baseline }, referenceSeconds) {
  return [
    code(label),
    current.seconds.toFixed(2),
    baseline?.seconds.toFixed(2) ?? '',
    times(current.seconds / referenceSeconds),
    current.noise.toFixed(1),
    baseline?.noise.toFixed(1) ?? '',
  ];
}

function printTimes(results, referenceSeconds) {
  const rows = results.toSorted((a, b) => b.current.seconds - a.current.seconds);
  const medianRow = medianPreset(results);
  if (medianRow.current) rows.unshift(medianRow);
  printTable(
    ['a finished picture', 'seconds', 'baseline', `against ${code(REFERENCE_LINK)}`, 'noise', 'baseline'],
    rows.map((row) => formatRow(row, referenceSeconds)),
  );
}

/** The machine's speed drifts, so each time is compared only with the other build's in the same round. */
function medianRatio(currentTimes, baselineTimes) {
  return median(currentTimes.map((seconds, round) => seconds / baselineTimes[round]));
}

/** Prints each link's time divided by the baseline's, worst first. A ratio above 1 means that this build is slower. */
function printRatiosToBaseline(results) {
  const compared = results
    .filter(({ baseline }) => baseline)
    .map(({ label, current, baseline }) => ({ label, ratio: medianRatio(current.times, baseline.times) }))
    .toSorted((a, b) => b.ratio - a.ratio);
  if (compared.length === 0) return;

  const [worst] = compared;
  const ratios = compared.map(({ ratio }) => ratio);
  printTable(
    [`${compared.length} of ${results.length} links`, "time against the baseline's"],
    [
      ['the worst', times(worst.ratio)],
      ['the median', times(median(ratios))],
      ...compared.map(({ label, ratio }) => [code(label), times(ratio)]),
    ],
  );
}

/** The machine's speed drifts over the whole section, so the slowest presets are timed again beside the reference. */
async function printSlowestPresets(page, results) {
  const presets = results.filter(({ label }) => label.startsWith('preset'));
  const slowest = presets.toSorted((a, b) => b.current.seconds - a.current.seconds).slice(0, SLOWEST_PRESET_COUNT);
  const rows = [];
  for (const { label } of slowest) {
    const ratio = await callInPage(page, 'times', 'relativeTime', label, REFERENCE_LINK, WORKERS);
    rows.push([code(label), times(ratio)]);
  }
  printTable(['the slowest presets', `in turn with ${code(REFERENCE_LINK)}`], rows);
}

export async function benchFinished({ page }) {
  const options = { workers: WORKERS, minRepeats: minRepeats(), minSeconds: MIN_SECONDS_PER_LINK };
  const measure = (link) => callInPage(page, 'times', 'timeAndNoise', link, options);
  // The first run only warms up the workers.
  await measure(REFERENCE_LINK);
  const reference = await measure(REFERENCE_LINK);

  const results = [];
  for (const link of linksToMeasure()) results.push({ label: link, ...(await measure(link)) });

  printTimes(results, reference.current.seconds);
  await printSlowestPresets(page, results);
  printRatiosToBaseline(results);
}
