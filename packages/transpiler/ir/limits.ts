/** An Array this short can surely grow. A longer one is left to the runtime, which knows the engine's limit. */
export const SHORT_ARRAY = 2 ** 26;
