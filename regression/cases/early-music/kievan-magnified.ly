\version "2.24.0"
\header {
  texidoc = "On a magnified staff a Kievan beam still runs from the end of its first stem to that
    of its last."
}
\new KievanStaff \with { \magnifyStaff #1.3 } \new KievanVoice {
  \cadenzaOn d'8[ e' g'] g[ a] c'1
}
