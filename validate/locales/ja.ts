// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "値が正しくありません",
  enter: "{}を入力してください",
  things: {
    string: "文字列",
    number: "数値",
    integer: "整数",
    date: "正しい日付",
    email: "正しいメールアドレス",
    url: "正しいURL",
    e164: "国番号付きの電話番号",
    ipv4: "IPv4アドレス",
    ipv6: "IPv6アドレス",
    hostname: "正しいホスト名",
    iso_time: "正しい時刻",
    iso_date_time: "正しい日時",
    iso_duration: "正しい期間",
  },
  limits: ["{}以上", "{}以下", "{}より大きい値", "{}未満", "{}"],
  dates: ["{}以降の日付", "{}以前の日付", "{}より後の日付", "{}より前の日付"],
  units: ["{}文字", "{}文字", "{}件", "{}件"],
  codes: {
    missing: "必須項目です",
    one_of: "{}を選択してください",
    tick: "チェックを入れてください",
    untick: "チェックを外してください",
    unknown_key: "この項目は使えません",
    unique: "値が重複しています",
    multiple_of: "{}の倍数を入力してください",
    starts_with: "「{}」で始めてください",
    ends_with: "「{}」で終えてください",
    includes: "「{}」を含めてください",
    file_type: "{}のファイルを選択してください",
    file_size: "{}以下のファイルを選択してください",
    json: "正しいJSONを入力してください",
    too_many_issues: "他にもエラーがあります",
  },
};

/**
 * Words an issue in Japanese, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { ja } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: ja });
 * assertEquals(issues?.[0].message, "必須項目です");
 * ```
 */
export function ja(issue: Issue): string {
  return wordIssue(issue, "ja", PHRASES);
}
