\version "2.24.0"
\header {
  texidoc = "Optional and keyword parameters take their defaults: p, then pp, then pp sub."
}
#(define* (soft #:optional (count 1) #:key (suffix ""))
   (string-append (make-string count #\p) suffix))
\markup \column #(list (soft) (soft 2) (soft 2 #:suffix " sub."))
