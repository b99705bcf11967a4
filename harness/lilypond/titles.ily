%% Read before each piece of a library. It writes the header fields that name the piece, as plain
%% text, to the file titles.txt: a line to a field, with its name first.
#(let* ((lily (resolve-module '(lily)))
        (process (module-ref lily 'ly:book-process)))
   (define (headers-of book)
     (filter module?
             (append (list (ly:book-header book))
                     (map ly:score-header (filter ly:score? (reverse (ly:book-scores book))))
                     (append-map headers-of (reverse (ly:book-book-parts book))))))

   (define (write-fields header port)
     (let ((fields (headers-property-alist-chain (list header))))
       (for-each
        (lambda (name)
          (let ((value (module-ref header name #f)))
            (when (markup? value)
              (display (string-join (cons (symbol->string name)
                                          (string-tokenize (markup->string value #:props fields)
                                                           (char-set-complement char-set:whitespace))))
                       port)
              (newline port))))
        '(title subtitle piece opus composer arranger poet))))

   (module-set! lily 'ly:book-process
                (lambda (book . rest)
                  (let ((port (open-file "titles.txt" "a" #:encoding "UTF-8")))
                    (for-each (lambda (header) (false-if-exception (write-fields header port)))
                              (headers-of book))
                    (close-port port))
                  (apply process book rest))))
