\version "2.24.0"
\header { texidoc = "All gaps are equal, whatever the widths of the words." }
\markup \justify-line { I "Second movement" III IV }
