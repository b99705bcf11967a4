\version "2.24.0"
\header { texidoc = "A continuation leaves a loop at the first long word: andante." }
\markup #(call/cc (lambda (found)
                    (for-each (lambda (word) (if (> (string-length word) 5) (found word)))
                              '("lento" "andante" "prestissimo"))
                    "none"))
