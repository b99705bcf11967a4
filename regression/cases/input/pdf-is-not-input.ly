\version "2.24.0"
\header { texidoc = "A PDF file that is given as input is refused by name." }
expect-error = ##t
\include "not-input.ily"
