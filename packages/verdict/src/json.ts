/** A value as JSON holds it: each `bigint` is a decimal string. */
export type Json<Value> = Value extends bigint
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Json<Value[Key]> }
    : Value;

export function toJson<Value>(value: Value): Json<Value> {
  return JSON.parse(
    JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? String(item) : item)),
  );
}
