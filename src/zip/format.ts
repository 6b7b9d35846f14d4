export const STORED = 0;
export const DEFLATED = 8;

export const SIGNATURE = {
  entry: 0x04034b50,
  record: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;
