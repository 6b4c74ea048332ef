declare module 'hunspell-asm/dist/cjs/index.js' {
  export * from 'hunspell-asm';
}
