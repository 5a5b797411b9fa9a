import { createRoot } from 'react-dom/client';
import { App } from './app';
import './style.css';

// No StrictMode, which would double the render counts in development.
createRoot(document.getElementById('root')!).render(<App />);
