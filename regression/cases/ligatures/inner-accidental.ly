\version "2.24.0"
\header { texidoc = "An accidental within a ligature stands before its own note." }
\new PetrucciVoice { \[ d'\breve bes' d''\longa \] }
