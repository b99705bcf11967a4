\version "2.24.0"
\header { texidoc = "The dots of a register keep their places at a large size." }
#(use-modules (lily accreg))
\markup \fontsize #5 { \discant "121" \stdBass "Master" \freeBass "11" }
