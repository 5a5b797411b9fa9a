// What the manual uses of React Native, which is too large to install for one block. engines.test.ts runs that block.
declare module 'react-native' {
  export const AppState: { addEventListener(type: 'change', listener: (status: string) => void): { remove(): void } };
}

declare module '@react-native-async-storage/async-storage' {
  const storage: {
    getItem(key: string): Promise<string | null>;
    setItem(key: string, value: string): Promise<void>;
    removeItem(key: string): Promise<void>;
  };
  export default storage;
}
