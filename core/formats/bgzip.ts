/** The empty block with which every BGZF file ends (SAM specification, section 4.1.2). */
const END_MARKER = '1f8b08040000000000ff0600424302001b0003000000000000000000';

export const CUT_BGZIP = 'This bgzip file lacks its end marker, so it may be cut short and rows may be missing.';

/**
 * Whether a bgzip file lacks its end marker. Each block is a whole gzip member, so a file that is cut between two
 * unpacks without an error.
 */
export function isCutBgzip(bytes: Uint8Array): boolean {
  const hex = (part: Uint8Array) => Array.from(part, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const isBgzip = hex(bytes.subarray(0, 4)) === '1f8b0804' && hex(bytes.subarray(12, 16)) === '42430200';
  return isBgzip && hex(bytes.subarray(-END_MARKER.length / 2)) !== END_MARKER;
}
