<a href="/books">Books</a>
