\version "2.24.0"
\header { texidoc = "On a magnified staff, the stems and obliques of a ligature grow with it." }
\new MensuralStaff \with { \magnifyStaff #1.4 } \new MensuralVoice {
  \[ d''\breve a' \] \[ g'1 c'' \] \[ a'\breve d'' f'\longa \]
}
