// The slice of a feature that is loaded later. It counts an action of the root.
import { createSlice } from '@reduxjs/toolkit';
import { books } from './store';

export const arrivals = createSlice({
  name: 'arrivals',
  initialState: { count: 0 },
  reducers: {},
  extraReducers: (builder) => builder.addCase(books.actions.shelved, (state) => void state.count++),
});
