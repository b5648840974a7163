import type { Value } from '../value.js';
import type { Comparator } from '../values/compare.js';
import type { Tally } from './collect.js';

/** Numbers in order, each with how many come up to and including it. */
export type Ranking = readonly { readonly value: number; readonly rank: number }[];

export function rankTally({ entries }: Tally, compare: Comparator): Ranking {
  const sorted = entries.toSorted((left, right) => compare(left.value, right.value));
  let rank = 0;
  return sorted.map(({ value, count }) => {
    rank += count;
    return { value: Number(value), rank };
  });
}

/** `index` counts from 0. */
function valueAt(ranking: Ranking, index: number): number {
  let low = 0;
  for (let high = ranking.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (ranking[middle].rank > index) high = middle;
    else low = middle + 1;
  }
  return ranking[low].value;
}

export function interpolatedPercentile(ranking: Ranking, fraction: number): number {
  const position = (ranking[ranking.length - 1].rank - 1) * fraction;
  const below = Math.floor(position);
  const [lower, upper] = [valueAt(ranking, below), valueAt(ranking, Math.ceil(position))];
  return Object.is(lower, upper) ? lower : lower + (position - below) * (upper - lower);
}

/** The same as Flink computes it, which shows in the last digit. */
export function weightedPercentile(ranking: Ranking, fraction: number): number {
  const position = (ranking[ranking.length - 1].rank - 1) * fraction + 1;
  const [below, above] = [Math.floor(position), Math.ceil(position)];
  const [lower, upper] = [valueAt(ranking, below - 1), valueAt(ranking, above - 1)];
  return Object.is(lower, upper) ? lower : (above - position) * lower + (position - below) * upper;
}

export function discretePercentile(ranking: Ranking, fraction: number): number {
  return valueAt(ranking, Math.ceil(ranking[ranking.length - 1].rank * fraction) - 1);
}

/** A value that stands for `weight` values up to it. Its rank may be up to `slack` more than their sum says. */
interface Sample {
  readonly value: Value;
  readonly weight: number;
  readonly slack: number;
}

/** Greenwald and Khanna's summary, with Spark's batch sizes, so that it errs where Spark does. */
export interface QuantileSummary {
  readonly error: number;
  readonly compare: Comparator;
  samples: readonly Sample[];
  count: number;
  pending: Value[];
}

const BATCH_SIZE = 50_000;
const COMPRESSED_FROM = 10_000;

export function createQuantileSummary(accuracy: number, compare: Comparator): QuantileSummary {
  return { error: 1 / accuracy, compare, samples: [], count: 0, pending: [] };
}

function insertPending(summary: QuantileSummary): void {
  const { samples, pending, compare, error } = summary;
  const merged: Sample[] = [];
  let next = 0;
  for (const [i, value] of pending.sort(compare).entries()) {
    while (next < samples.length && compare(samples[next].value, value) <= 0) merged.push(samples[next++]);
    summary.count++;
    const isExtreme = merged.length === 0 || (next === samples.length && i === pending.length - 1);
    merged.push({ value, weight: 1, slack: isExtreme ? 0 : Math.floor(2 * error * summary.count) });
  }
  summary.samples = merged.concat(samples.slice(next));
  summary.pending = [];
}

/** Merges neighbours from the top down. The least value always stays. */
function compress(summary: QuantileSummary): void {
  const { samples, error, count } = summary;
  if (samples.length < 3) return;
  const kept = [samples[samples.length - 1]];
  for (let i = samples.length - 2; i > 0; i--) {
    const top = kept[kept.length - 1];
    const weight = top.weight + samples[i].weight;
    if (weight + top.slack < 2 * error * count) kept[kept.length - 1] = { ...top, weight };
    else kept.push(samples[i]);
  }
  kept.push(samples[0]);
  summary.samples = kept.reverse();
}

export function addToQuantileSummary(summary: QuantileSummary, value: Value): QuantileSummary {
  if (summary.pending.push(value) < BATCH_SIZE) return summary;
  insertPending(summary);
  if (summary.samples.length >= COMPRESSED_FROM) compress(summary);
  return summary;
}

/** What gives the quantiles of all that a summary has been given, or `undefined` if that is nothing. */
export function quantileReader(given: QuantileSummary): ((fraction: number) => Value) | undefined {
  const summary = { ...given, pending: given.pending.slice() };
  insertPending(summary);
  compress(summary);
  const { samples, count, error } = summary;
  if (count === 0) return undefined;
  const tolerance = Math.floor(samples.reduce((most, { weight, slack }) => Math.max(most, weight + slack), 0) / 2);
  const greatest = samples[samples.length - 1].value;
  return (fraction) => {
    if (fraction <= error) return samples[0].value;
    if (fraction >= 1 - error) return greatest;
    const rank = Math.ceil(fraction * count);
    let least = 0;
    for (const { value, weight, slack } of samples) {
      least += weight;
      if (least + slack - tolerance <= rank && rank <= least + tolerance) return value;
    }
    return greatest;
  };
}
