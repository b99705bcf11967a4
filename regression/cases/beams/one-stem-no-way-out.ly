\version "2.24.0"
\header {
  texidoc = "A beam with one stem, which cannot pass under the stem of another voice, stays above
the head of that note."
}
\new Staff <<
  { e'8[ r] r[ g'] }
  \\ { \stemUp s16 f'4*1/4 s8 s16 a'4*1/4 s8 }
>>
