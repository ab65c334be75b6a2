/** Plain data that is kept as its JSON, which takes a small part of the memory that its objects would. */

export class Packed<Value> {
  private readonly json: string;

  constructor(value: Value) {
    this.json = JSON.stringify(value);
  }

  unpack(): Value {
    return JSON.parse(this.json) as Value;
  }
}
