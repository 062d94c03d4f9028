// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "此值无效",
  enter: "请输入{}",
  things: {
    string: "文本",
    number: "数字",
    integer: "整数",
    date: "有效的日期",
    email: "有效的邮箱地址",
    url: "有效的网址",
    e164: "带国家代码的电话号码",
    ipv4: "IPv4地址",
    ipv6: "IPv6地址",
    hostname: "有效的主机名",
    iso_time: "有效的时间",
    iso_date_time: "有效的日期和时间",
    iso_duration: "有效的时长",
  },
  limits: ["至少{}", "最多{}", "大于{}的值", "小于{}的值", "{}"],
  dates: ["不早于{}的日期", "不晚于{}的日期", "晚于{}的日期", "早于{}的日期"],
  units: ["{}个字符", "{}个字符", "{}项", "{}项"],
  codes: {
    missing: "此项为必填项",
    one_of: "请选择{}",
    tick: "请勾选此项",
    untick: "请勿勾选此项",
    unknown_key: "不允许此项",
    unique: "不能有重复项",
    multiple_of: "请输入{}的倍数",
    starts_with: "必须以“{}”开头",
    ends_with: "必须以“{}”结尾",
    includes: "必须包含“{}”",
    file_type: "请选择{}类型的文件",
    file_size: "请选择不超过{}的文件",
    json: "请输入有效的JSON",
    too_many_issues: "还有更多错误",
  },
};

/**
 * Words an issue in Simplified Chinese, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { zh } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: zh });
 * assertEquals(issues?.[0].message, "此项为必填项");
 * ```
 */
export function zh(issue: Issue): string {
  return wordIssue(issue, "zh", PHRASES);
}
