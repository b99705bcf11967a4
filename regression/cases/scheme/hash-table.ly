\version "2.24.0"
\header { texidoc = "A hash table counts words: the text reads la 3, ti 1, do 0." }
#(define counts (make-hash-table))
#(for-each (lambda (word) (hash-set! counts word (1+ (hash-ref counts word 0))))
           '("la" "ti" "la" "la"))
\markup #(string-join (map (lambda (word) (format #f "~a ~a" word (hash-ref counts word 0)))
                           '("la" "ti" "do"))
                      ", ")
