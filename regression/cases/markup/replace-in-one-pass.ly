\version "2.24.0"
\header {
  texidoc = "Replacements come before small capitals, so both words read VIOLA. Nested tables make
one pass, in which the outer one wins: the last line reads ``left right''."
}
\markup \smallCaps \replace #'(("Vla." . "Viola")) "Vla."
\markup \smallCaps \replace #`(("Vla." . ,#{ \markup \bold Viola #})) "Vla."
\markup \replace #'(("L" . "left") ("right" . "wrong"))
  \replace #'(("L" . "wrong") ("R" . "right")) "L R"
