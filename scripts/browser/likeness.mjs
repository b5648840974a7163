const PIECE_LENGTH = 4;
/** A piece that more texts than this have is in reach anywhere. */
const MOST_SHARERS = 60;
/** After this many characters, a text draws its like about a third as strongly. */
const REACH = 50_000;

function piecesOf(text) {
  const pieces = new Set();
  for (let i = 0; i + PIECE_LENGTH <= text.length; i++) pieces.add(text.slice(i, i + PIECE_LENGTH));
  return pieces;
}

/**
 * Helps to put texts in order. `take` is told the position of each as it gets its place, and `next` gives that of the
 * one which has the greatest share of its pieces in those just taken.
 */
export function byLikeness(texts) {
  const items = texts.map((text, position) => ({ text, position, pieces: piecesOf(text), pull: 0 }));
  const sharers = new Map();
  for (const item of items) {
    for (const piece of item.pieces) (sharers.get(piece) ?? sharers.set(piece, []).get(piece)).push(item);
  }
  const waiting = new Set(items);
  // Later texts weigh more, which comes to the same as earlier ones fading.
  let weight = 1;
  return {
    next() {
      let strongest;
      for (const item of waiting) if (strongest === undefined || item.pull > strongest.pull) strongest = item;
      return strongest?.position;
    },
    take(position) {
      const item = items[position];
      if (!waiting.delete(item)) return;
      for (const piece of item.pieces) {
        const others = sharers.get(piece);
        if (others.length > MOST_SHARERS) continue;
        for (const other of others) other.pull += weight / (others.length * other.pieces.size);
      }
      weight *= Math.exp(item.text.length / REACH);
    },
  };
}
