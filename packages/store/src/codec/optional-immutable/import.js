// For callers that can wait. An app that has Immutable in node_modules but never uses it (Sass puts it there) gets a
// chunk that is never fetched, in place of a bigger bundle.
export async function loadImmutable() {
  try {
    return await import('immutable');
  } catch {
    return undefined;
  }
}
