declare module 'seek-bzip' {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
  }

  const bunzip: {
    /** Unpacks one stream, and reads no byte past its end. */
    decode(input: Input, output: { writeByte(byte: number): void }): void;
  };
  export default bunzip;
}
