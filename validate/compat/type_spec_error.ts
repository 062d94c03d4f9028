/** What every part of type-spec throws. */
export class TypeSpecError extends Error {
  /** The numeric codes. */
  static readonly CODE = {
    UNKNOWN: 0,
    MISSING_PROPERTY: 1,
    INVALID_PROPERTY_TYPE: 2,
    UNSUPPORTED_PROPERTY: 3,
    INVALID_VALUE: 4,
  } as const;

  /** One of `TypeSpecError.CODE`. */
  readonly code: number;

  /** Makes an error with one of the codes. */
  constructor(message?: string, code = 0) {
    if (!Object.values<number>(TypeSpecError.CODE).includes(code)) {
      throw new RangeError(
        `Cannot call TypeSpecError: code must be one of TypeSpecError.CODE, received ${code}`,
      );
    }
    super(message);
    this.code = code;
  }

  /** The error for an absent property. */
  static MISSING_PROP(type: string, property: string): TypeSpecError {
    return new TypeSpecError(`Property "${property}" of type "${type}" is missing`, 1);
  }

  /** The error for a property that holds the wrong thing. */
  static INVALID_PROP(type: string, property: string): TypeSpecError {
    return new TypeSpecError(`Property "${property}" of type "${type}" failed its check`, 2);
  }

  /** The error for a property that the type lacks. */
  static UNSUPPORTED_PROP(type: string, property: string): TypeSpecError {
    return new TypeSpecError(`Property "${property}" is not part of type "${type}"`, 3);
  }

  /** The error for any other wrong value. */
  static INVALID_VALUE(valueName: string, type: string): TypeSpecError {
    return new TypeSpecError(`${valueName} must be ${type}`, 4);
  }
}
