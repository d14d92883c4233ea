// @ts-expect-error The package has no type declarations.
import unixCrypt from "unix-crypt-td-js";

export function desCrypt(password: Uint8Array, salt: string): string {
  return (unixCrypt as (password: number[], salt: string) => string)([...password], salt);
}
