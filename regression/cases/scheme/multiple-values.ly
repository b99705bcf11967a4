\version "2.24.0"
\header { texidoc = "Two values come from one call: 17 beats are 4 bars and 1 beat." }
#(use-modules (srfi srfi-11))
\markup #(let-values (((bars beats) (floor/ 17 4)))
           (format #f "~a bars and ~a beat" bars beats))
