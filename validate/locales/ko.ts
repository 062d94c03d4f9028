// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "올바른 값이 아닙니다",
  enter: "{} 입력하세요",
  things: {
    string: "텍스트를",
    number: "숫자를",
    integer: "정수를",
    date: "올바른 날짜를",
    email: "올바른 이메일 주소를",
    url: "올바른 URL을",
    e164: "국가 번호와 전화번호를",
    ipv4: "IPv4 주소를",
    ipv6: "IPv6 주소를",
    hostname: "올바른 호스트 이름을",
    iso_time: "올바른 시간을",
    iso_date_time: "올바른 날짜와 시간을",
    iso_duration: "올바른 기간을",
  },
  limits: ["{} 이상", "{} 이하로", "{}보다 크게", "{} 미만으로", "정확히 {}"],
  dates: [
    "{} 또는 그 이후 날짜를",
    "{} 또는 그 이전 날짜를",
    "{}보다 늦은 날짜를",
    "{}보다 이른 날짜를",
  ],
  units: ["{}자", "{}자", "{}개", "{}개"],
  codes: {
    missing: "필수 항목입니다",
    one_of: "{} 중에서 선택하세요",
    tick: "이 항목을 체크하세요",
    untick: "이 항목의 체크를 해제하세요",
    unknown_key: "허용되지 않는 항목입니다",
    unique: "중복된 값입니다",
    multiple_of: "{}의 배수를 입력하세요",
    starts_with: "“{}”(으)로 시작해야 합니다",
    ends_with: "“{}”(으)로 끝나야 합니다",
    includes: "“{}” 포함이 필요합니다",
    file_type: "{} 파일을 선택하세요",
    file_size: "{} 이하의 파일을 선택하세요",
    json: "올바른 JSON을 입력하세요",
    too_many_issues: "오류가 더 있습니다",
  },
};

/**
 * Words an issue in Korean, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { ko } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: ko });
 * assertEquals(issues?.[0].message, "필수 항목입니다");
 * ```
 */
export function ko(issue: Issue): string {
  return wordIssue(issue, "ko", PHRASES);
}
