// deno-lint-ignore-file no-explicit-any
import * as v from "../validate/mod.ts";
import { exact } from "../containers/_test_types.ts";
import {
  AccessCacheValue,
  ChainCore,
  type ChangeChainRuntime,
  ChangeRuntimeReturn,
  type CurrentStateChainRef,
  PreserveCacheValue,
  type ReferTo,
  type ReMapTo,
} from "./mod.ts";

class Helm {
  heading = 0;
  toChain() {
    return ChainCore(this).extendFunctionsFromObject(Helm);
  }
  turn(degrees: number) {
    this.heading += degrees;
  }
  turnBy(factor: number) {
    return (degrees: number) => this.turn(factor * degrees);
  }
  read() {
    return this.heading;
  }
}

function crewList() {
  return ChainCore(null).extendFunctionsFromObject({
    greet: (_name: string, _times?: number) => {},
  });
}

Deno.test("added methods are typed, and one that gives a value ends the chain", () => {
  const helm = new Helm().toChain();
  exact<number>()(helm.turn(1).turnBy(2)(3)(4).read()) satisfies true;
  exact<Helm>()(helm.getThis()) satisfies true;
  const named: ReturnType<typeof crewList> = crewList().greet("Bo");
  // @ts-expect-error: it lacks a method
  const _smaller: typeof named = ChainCore(null);
  void (() => {
    // @ts-expect-error: a number has no methods of the chain
    helm.read().turn(1);
    // @ts-expect-error: the operation takes a number
    helm.turnBy(2)("3");
    // @ts-expect-error: a field is no method
    helm.heading;
    // @ts-expect-error: only an optional argument can be left to the cache
    named.greet();
    // @ts-expect-error: there is no such method
    named.setFunction("wave");
  });
});

Deno.test("the operation types calls and batches", () => {
  const chain = crewList().setFunction("greet")("Bo", 2).batch(["a", 1], ["b"], []).zipBatch([
    "a",
    "b",
  ], [2]);
  chain(PreserveCacheValue("once"), AccessCacheValue((times = 0) => times + 1));
  chain.setInstanceFunction((ch, count: number) => void ch.greet("x", count))(1);
  // @ts-expect-error: a row starts with a name
  chain.batch([1]);
  // @ts-expect-error: the second column holds numbers
  chain.zipBatch(["a"], ["b"]);
});

Deno.test("ch is inferred, and a callback gets the chain as it is at the call", () => {
  const chain = crewList().extendRuntime<{ port: string }>().extendInstanceFunctions({
    dock(ch, port: string) {
      ch.greet(port).runtime.port = port;
    },
    port: (ch) => ch.runtime.port,
    visit(ch, _a: 1, _b: 2, _c: 3, _d: 4, fn: (ch: CurrentStateChainRef, day: Date) => void) {
      fn.apply(null, [ch, new Date()]);
    },
    later(ch) {
      return (fn: (ch: CurrentStateChainRef, note: string) => void, note: string) => fn(ch, note);
    },
    // deno-lint-ignore ban-types
    loose(ch, _target: any, _listener: Function, ..._rest: any) {
      ch.clearArgCache();
    },
  }).extendRuntime({ isMoored: false });
  chain.visit(1, 2, 3, 4, (ch, day) => {
    ch.runtime.isMoored = !ch.runtime.isMoored;
    exact<[string, Date]>()(
      [ch.dock("Cork").port(), day] as [ReturnType<typeof ch.port>, typeof day],
    ) satisfies true;
  });
  chain.later()((ch, note) => void ch.dock(note), "Brest").loose(null, () => {}, undefined, 1);
  exact<{ port: string; isMoored: boolean }>()(chain.runtime) satisfies true;
});

Deno.test("ReferTo follows type parameters and a changed runtime", () => {
  const hold = ChainCore(null).extendRuntime<{ cargo: any[] }>().extendInstanceFunctions({
    load(ch, cargo: ReferTo<"<0>">): ChangeChainRuntime<"cargo", "<0>"> {
      ch.runtime.cargo = cargo;
      return ChangeRuntimeReturn();
    },
    swap(ch, index: number, item: ReferTo<"cargo[number]">) {
      ch.runtime.cargo[index] = item;
    },
    inspect(ch, fn: (item: ReferTo<"cargo[number]">, index?: number) => void) {
      ch.runtime.cargo.forEach(fn);
    },
    convert(
      ch,
      fn: (item: ReferTo<"cargo[number]">) => ReferTo<"<1>">,
    ): ChangeChainRuntime<"cargo", "<1>[]"> {
      ch.runtime.cargo = ch.runtime.cargo.map(fn);
      return ChangeRuntimeReturn();
    },
    first: (_, items: ReferTo<"<0>">): ReferTo<"<0>", "[number]"> => items[0],
    last: (_, items: ReferTo<"<2>", "[]">): ReferTo<"<2>"> => items[items.length - 1],
  });
  const loaded = hold.load([1, 2]).swap(0, 3).inspect((item) =>
    exact<number>()(item) satisfies true
  );
  exact<string[]>()(loaded.convert((item) => item.toFixed()).runtime.cargo) satisfies true;
  exact<string>()(hold.first(["a"])) satisfies true;
  exact<Date>()(hold.last([new Date()])) satisfies true;
  // @ts-expect-error: the cargo is numbers now
  loaded.swap(0, "3");
});

Deno.test("ReferTo follows paths, and ReMapTo combines fields", () => {
  const fleet = ChainCore(null)
    .extendRuntime<
      { flag: string; size: number; port: { ships: { crew: [{ id: number }] }[] }; logs: Date[] }
    >()
    .setFunction(
      (_one: ReferTo<"port::ships[number]::crew[number]">, _flags?: ReferTo<"flag[]">) => {},
    )
    .extendInstanceFunctions({
      set(ch, fields: ReMapTo<"flag" | "size">) {
        Object.assign(ch.runtime, fields);
      },
      get: (ch): ReMapTo<"flag", "logs"> => ({ ...ch.runtime }) as any,
    });
  exact<{ flag: string; logs: Date }>()(
    fleet({ id: 1 }, ["IE"]).set({ flag: "IE", size: 2 }).get(),
  ) satisfies true;
  // @ts-expect-error: an id is a number
  fleet({ id: "1" });
  // @ts-expect-error: the size is missing
  fleet.set({ flag: "IE" });
});

Deno.test("50 methods, added in ten steps, can be called 100 times in a row", () => {
  const step = (_ch: CurrentStateChainRef, _amount: number) => {};
  // deno-fmt-ignore
  const end = ChainCore(null).extendRuntime({ isDone: true })
    .extendInstanceFunctions({ a0: step, b0: step, c0: step, d0: step, e0: step })
    .extendInstanceFunctions({ a1: step, b1: step, c1: step, d1: step, e1: step })
    .extendInstanceFunctions({ a2: step, b2: step, c2: step, d2: step, e2: step })
    .extendInstanceFunctions({ a3: step, b3: step, c3: step, d3: step, e3: step })
    .extendInstanceFunctions({ a4: step, b4: step, c4: step, d4: step, e4: step })
    .extendInstanceFunctions({ a5: step, b5: step, c5: step, d5: step, e5: step })
    .extendInstanceFunctions({ a6: step, b6: step, c6: step, d6: step, e6: step })
    .extendInstanceFunctions({ a7: step, b7: step, c7: step, d7: step, e7: step })
    .extendInstanceFunctions({ a8: step, b8: step, c8: step, d8: step, e8: step })
    .extendInstanceFunctions({ a9: step, b9: step, c9: step, d9: step, e9: step })
    .a0(1).b0(1).c0(1).d0(1).e0(1).a1(1).b1(1).c1(1).d1(1).e1(1)
    .a2(1).b2(1).c2(1).d2(1).e2(1).a3(1).b3(1).c3(1).d3(1).e3(1)
    .a4(1).b4(1).c4(1).d4(1).e4(1).a5(1).b5(1).c5(1).d5(1).e5(1)
    .a6(1).b6(1).c6(1).d6(1).e6(1).a7(1).b7(1).c7(1).d7(1).e7(1)
    .a8(1).b8(1).c8(1).d8(1).e8(1).a9(1).b9(1).c9(1).d9(1).e9(1)
    .a0(1).b0(1).c0(1).d0(1).e0(1).a1(1).b1(1).c1(1).d1(1).e1(1)
    .a2(1).b2(1).c2(1).d2(1).e2(1).a3(1).b3(1).c3(1).d3(1).e3(1)
    .a4(1).b4(1).c4(1).d4(1).e4(1).a5(1).b5(1).c5(1).d5(1).e5(1)
    .a6(1).b6(1).c6(1).d6(1).e6(1).a7(1).b7(1).c7(1).d7(1).e7(1)
    .a8(1).b8(1).c8(1).d8(1).e8(1).a9(1).b9(1).c9(1).d9(1).e9(1);
  exact<boolean>()(end.runtime.isDone) satisfies true;
});

Deno.test("a call takes as many type arguments as it needs, and infers them from a schema", () => {
  const client = ChainCore(null, { argCache: false }).extendFunctionsFromObject({
    id: (value: ReferTo<"<0>">): ReferTo<"<0>"> => value,
    read: (parse: (input: unknown) => ReferTo<"<0>">): ReferTo<"<0>"> => parse("1"),
    json: (schema: v.Schema<ReferTo<"<0>">>): Promise<ReferTo<"<0>">> =>
      Promise.resolve(v.parse(schema, { id: "1" })),
  });
  exact<number>()(client.id<number>(1)) satisfies true;
  exact<number>()(client.read((input) => Number(input))) satisfies true;
  const Item = v.object({ id: v.pipe(v.string(), v.transform(Number)) });
  exact<Promise<{ id: number }>>()(client.json(Item)) satisfies true;
});
