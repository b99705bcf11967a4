\version "2.24.0"
\header { texidoc = "format-mark-generic combines a numbering with a case." }
{ \set Score.rehearsalMarkFormatter = #(format-mark-generic '(roman lowercase)) b'1 \mark 4 c'' \mark 19 d'' }
