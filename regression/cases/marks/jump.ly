\version "2.24.0"
\header { texidoc = "An instruction stands under the staff, and ends at its bar line." }
{ a'1 c'' \jump "Menuetto da capo" }
