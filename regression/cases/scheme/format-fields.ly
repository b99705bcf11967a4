\version "2.24.0"
\header { texidoc = "The directives of format pad, group, choose and repeat by their parameters." }
\include "show.ily"
#(use-modules (ice-9 format))
#(show "integers" (format #f "~d|~3d|~@d|~@d" 7 8 0 -3) (format #f "~2,,'.,2:d" 12345)
       (format #f "~:d|~:d" 123 1234) (format #f "~x|~1d" 16 55) (format #f "~vd|~v,va" 3 1 4 3 'a)
       (format #f "~vd" #f 5))
#(show "columns" (format #f "~7,3a|~,,2a|~6,4,1,'.@a|~2,3a|" 'ab 'ab 'ab 'abcd)
       (format #f "~a|~4,2,3,'-a|" "" 'abc))
#(show "reals" (format #f "~,3f|~,0f|~f|~f|~f" 0.0 2.5 0.0 100.0 0.125) (format #f "~,2f" -0.004)
       (format #f "~,1,2f|~,2,-1f" 0.125 12.5) (format #f "~4,2,,'*f|~4,2,,'*f" 123.456 1.234)
       (format #f "~6f|~3,2f|~4,2f" 1.5 0.25 0.25) (format #f "~,1f|~@f" 0.26 0.5))
#(show "choices" (format #f "~[a~;b~;c~]|~[a~;b~]|~[a~:;z~]" 2 5 0) (format #f "~1[a~;b~]")
       (format #f "~:[no~;yes~]" #f) (format #f "~@[<~a>~]~a" #f 1) (format #f "~[a~]|" 3))
#(show "lists" (format #f "~2{~a~}|" '(1 2 3)) (format #f "~{~a~^,~}" '(1)) (format #f "~{~a~}" '())
       (format #f "~{~[a~;b~]-~}" '(1 0)) (format #f "~a~^~a" 1))
#(show "plurals" (format #f "fl~@p fl~@p part~p" 1 2 3))
