\version "2.24.0"
\header { texidoc = "A half can share its head with an eighth, but not with a quarter." }
\new Staff { \mergeDifferentlyHeadedOn << { g'8 b' d'' b' g'4 s } \\ { g'2 g'2 } >> }
