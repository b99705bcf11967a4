\version "2.24.0"
\header {
  texidoc = "Match binds repeated patterns as lists, tests predicates and joins patterns with and,
    or and not."
}
\include "show.ily"
#(use-modules (ice-9 match))
#(show "repeated" (match '(0 (a 1) (b 2) 9) ((first (k v) ... last) (list first k v last)))
       (match '() ((a ...) a)) (match '() ((a ..1) a) (_ 'none)) (match '(1 2) ((a ..1) a))
       (match '(1) ((a ... b c) 'two) (_ 'short)) (match '(1 x) (((? number? n) ...) n) (_ 'mixed)))
#(show "guards" (match 4 ((? odd?) 'odd) ((? even? n) n)) (match '(5) ((= car a) a))
       (match '(#f) ((= car a) a)))
#(show "joined" (match 4 ((and n (? odd?)) 'odd) ((and n (? even?)) (- n)))
       (match 3 ((or 1 2) 'low) ((or 3 4) 'high)) (match 3 ((not 3) 'other) ((not 4) 'three)))
#(show "data" (match 'a ('b 1) ('a 2)) (match #(1 2) ((a b) 'list) (#(a b) b))
       (match '(1 2) (#(a b) 'vector) ((a b) b)) (match '(1 (2)) ((a (b)) b)) (match 1 ((a) a))
       (match '(1 2) ((1 3) 'no) ((2 2) 'no) ((1 . rest) rest)))
