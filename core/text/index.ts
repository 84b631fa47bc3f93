// What the other layers use of this one. `width.ts` stands apart, since its library is slow to load.
export * from './characters';
export * from './decimal';
export * from './escapes';
export * from './excerpt';
export * from './exhaustive';
export * from './lines';
export * from './printer';
export * from './span';
export * from './splice';
export * from './words';
export * from './file-names';
