/** The keys that one call of `persist` uses. */
export interface Keys {
  main: string;
  /** Takes the writes while the main key cannot be read. */
  fallback: string;
  /** Has the last text of which something did not get into the state. */
  backup: string;
  /** Takes the last changes of a closing page, which has no time to read an async storage first. */
  unsaved: string;
}

export const keysFor = (key: string): Keys => ({
  main: key,
  fallback: `${key}.fallback`,
  backup: `${key}.backup`,
  unsaved: `${key}.unsaved`,
});
