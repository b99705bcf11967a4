\version "2.24.0"
\header { texidoc = "initialTimeSignatureVisibility hides the first time signature only." }
\new Staff \with { initialTimeSignatureVisibility = #all-invisible } {
  \time 3/4 g'2. \time 2/4 a'2
}
