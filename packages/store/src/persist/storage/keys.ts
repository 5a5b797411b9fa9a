/** The keys that one call of `persist` uses. */
export interface Keys {
  main: string;
  /** Receives the writes while the main key cannot be read. */
  fallback: string;
  /** Holds the last text that could not be restored in full, or that another library wrote. */
  backup: string;
  /** Receives the last changes of a closing page, which has no time to read an async storage first. */
  unsaved: string;
}

export const keysFor = (key: string): Keys => ({
  main: key,
  fallback: `${key}.fallback`,
  backup: `${key}.backup`,
  unsaved: `${key}.unsaved`,
});
