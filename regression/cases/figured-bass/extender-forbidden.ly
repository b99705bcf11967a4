\version "2.24.0"
\header { texidoc = "A figure marked with an exclamation is printed anew and starts another line." }
\figures { \set useBassFigureExtenders = ##t <6 5>2 <6 5> <6\! 5> <6 5> }
