// Each function spells its overloads out, for the editor. These hold them to the exported types
// that describe the same signatures.
import * as fp from "./mod.ts";

const { arr, asyncIter, iter, obj } = fp;

Deno.test("the functions of the core have the types that it exports", () => {
  fp.Curry satisfies fp.TCurry;
  [fp.When, fp.Unless] satisfies fp.Guarded[];
  [fp.Satisfies, fp.IsEither, fp.IsNeither] satisfies fp.ByPredicates[];
});

Deno.test("the functions of each namespace have the types that it exports", () => {
  [arr.Append, arr.Prepend] satisfies fp.arr.Adding[];
  [arr.ConcatTo, arr.Union] satisfies fp.arr.Joining[];
  [arr.SubtractBy, arr.IntersectionBy] satisfies fp.arr.ByOthers[];
  [arr.MinBy, arr.MaxBy] satisfies fp.arr.Choice<fp.arr.SortKey>[];
  [arr.Select, arr.Exclude, arr.TakeWhile, arr.DropWhile] satisfies fp.arr.Filter[];
  [arr.TakeNFirst, arr.TakeNLast, arr.DropNFirst, arr.DropNLast] satisfies fp.arr.Portion<number>[];
  [arr.Intersection, arr.Subtract] satisfies fp.arr.Portion<readonly unknown[]>[];
  [arr.Every, arr.Some, arr.None] satisfies fp.arr.Quantifier[];
  [arr.Find, arr.FindLast] satisfies fp.arr.Search[];
  [arr.SortBy, arr.UniqueBy] satisfies fp.arr.Selection<fp.arr.SortKey>[];
  [arr.SumBy, arr.MeanBy] satisfies fp.arr.Summary<number, number | undefined>[];
  arr.FindIndex satisfies fp.arr.Question<number>;

  [iter.Select, iter.Exclude, iter.TakeWhile] satisfies fp.iter.Filtering[];
  [iter.TakeNFirst, iter.DropNFirst] satisfies fp.iter.Limiting[];
  [
    asyncIter.Select,
    asyncIter.Exclude,
    asyncIter.TakeWhile,
  ] satisfies fp.asyncIter.AsyncFiltering[];
  [asyncIter.TakeNFirst, asyncIter.DropNFirst] satisfies fp.asyncIter.AsyncLimiting[];
  asyncIter.Map satisfies fp.asyncIter.AsyncMapping;

  [obj.PickBy, obj.OmitBy] satisfies fp.obj.Sifting[];
  obj.Pick satisfies fp.obj.ByKeys<true>;
  obj.Omit satisfies fp.obj.ByKeys<false>;
});
