\version "2.24.0"
\header { texidoc = "Different heads and dots merge only while that is switched on." }
\new Staff << { \mergeDifferentlyHeadedOn \mergeDifferentlyDottedOn c''2 c''4. s8
  \mergeDifferentlyHeadedOff \mergeDifferentlyDottedOff c''2 c''4. s8 }
  \\ { \repeat unfold 2 { c''8 b' a' g' c''4 b' } } >>
