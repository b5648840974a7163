const PIECE_LENGTH = 6;
/** A piece that more texts than this have is in reach anywhere. */
const MOST_SHARERS = 60;
/** After this many characters, a text draws its like about a third as strongly. */
const REACH = 50_000;
const GZIP_WINDOW = 32_000;
const SETTLING_PASSES = 2;
const NEIGHBOURS_TRIED = 6;
/** For each character: a move also parts a text from what it shares with its neighbours in commoner pieces. */
const COST_OF_MOVING = 0.01;

function piecesOf(text) {
  const pieces = new Set();
  for (let i = 0; i + PIECE_LENGTH <= text.length; i++) pieces.add(text.slice(i, i + PIECE_LENGTH));
  return pieces;
}

/** Each item has, for each of its rare pieces, the circle of all items that share it. */
function itemsOf(texts) {
  const items = texts.map((text, position) => ({ position, length: text.length, pieces: piecesOf(text) }));
  const circles = new Map();
  for (const item of items) {
    for (const piece of item.pieces) (circles.get(piece) ?? circles.set(piece, []).get(piece)).push(item);
  }
  const isRare = ({ length }) => length > 1 && length <= MOST_SHARERS;
  for (const item of items) item.circles = Array.from(item.pieces, (piece) => circles.get(piece)).filter(isRare);
  return items;
}

/** Next comes whichever has the greatest share of its pieces in those just taken. */
function chained(items) {
  const waiting = new Set(items);
  const order = [];
  for (const item of items) item.pull = 0;
  // Later texts weigh more, which comes to the same as earlier ones fading.
  let weight = 1;
  while (waiting.size > 0) {
    let strongest;
    for (const item of waiting) if (strongest === undefined || item.pull > strongest.pull) strongest = item;
    waiting.delete(strongest);
    order.push(strongest);
    for (const circle of strongest.circles) {
      for (const other of circle) other.pull += weight / (circle.length * other.pieces.size);
    }
    weight *= Math.exp(strongest.length / REACH);
  }
  return order;
}

/** A piece that comes again saves a little less with each bit that its distance takes. */
function savingAt(distance) {
  return distance > GZIP_WINDOW ? 0 : 1 - Math.log2(1 + distance / 64) / 20;
}

/** What gzip would save on the item's pieces, were its middle at this offset. */
function savingOf(item, middle) {
  let saving = 0;
  for (const circle of item.circles) {
    let [before, after] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (const other of circle) {
      if (other === item) continue;
      if (other.middle < middle) before = Math.min(before, middle - other.middle);
      else after = Math.min(after, other.middle - middle);
    }
    saving += savingAt(before) + savingAt(after) - savingAt(before + after);
  }
  return saving;
}

function closestTo(item) {
  const ties = new Map();
  for (const circle of item.circles) {
    for (const other of circle) if (other !== item) ties.set(other, (ties.get(other) ?? 0) + 1 / circle.length);
  }
  return [...ties.keys()].sort((left, right) => ties.get(right) - ties.get(left)).slice(0, NEIGHBOURS_TRIED);
}

/** A chain leaves some far from their like. This moves each behind one of its closest, where that saves more. */
function settled(order) {
  let offset = 0;
  for (const item of order) {
    item.middle = item.rank = offset + item.length / 2;
    offset += item.length;
  }
  for (const item of order) {
    let best = savingOf(item, item.middle) + COST_OF_MOVING * item.length;
    for (const other of closestTo(item)) {
      const middle = other.middle + (other.length + item.length) / 2;
      const saving = savingOf(item, middle);
      if (saving <= best) continue;
      best = saving;
      item.middle = middle;
      item.rank = other.middle + 0.5;
    }
  }
  return order.toSorted((left, right) => left.rank - right.rank);
}

/** The positions of the texts, in an order that puts like ones near each other. */
export function orderByLikeness(texts) {
  let order = chained(itemsOf(texts));
  for (let pass = 0; pass < SETTLING_PASSES; pass++) order = settled(order);
  return order.map(({ position }) => position);
}
