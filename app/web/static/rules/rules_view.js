// The Rules view.

export function takePacks(texts) {}

export const rules = { enter() {}, leave() {}, changed() {} };
