// The data has local times without a zone. They are kept as UTC, so that every reader sees them as recorded.
const dayAndTime = new Intl.DateTimeFormat('en-US', {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
  timeZone: 'UTC',
});

const NONE = '–';

export const formatTime = (time: number | null) => (time === null ? NONE : dayAndTime.format(time));

export const formatCount = (count: number) => count.toLocaleString('en-US');

export const formatMinutes = (minutes: number | null, digits = 0) =>
  minutes === null ? NONE : `${minutes.toFixed(digits)} min`;

export const formatShare = (part: number, whole: number) => (whole ? `${Math.round((100 * part) / whole)}%` : NONE);
