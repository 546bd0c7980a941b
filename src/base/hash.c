#include "base/hash.h"

#include <endian.h>
#include <nettle/base16.h>
#include <string.h>

void hash_start(Hash *hash) {
    sha256_init(&hash->context);
    hash->waiting_size = 0;
}

static void flush(Hash *hash) {
    sha256_update(&hash->context, hash->waiting_size, hash->waiting);
    hash->waiting_size = 0;
}

static void add_word(Hash *hash, unsigned char tag, uint64_t word) {
    if (hash->waiting_size + 1 + sizeof word > sizeof hash->waiting)
        flush(hash);
    word = htole64(word);
    hash->waiting[hash->waiting_size] = tag;
    memcpy(hash->waiting + hash->waiting_size + 1, &word, sizeof word);
    hash->waiting_size += 1 + sizeof word;
}

static void add_sized(Hash *hash, unsigned char tag, const void *bytes, size_t size) {
    add_word(hash, tag, size);
    flush(hash);
    if (size)
        sha256_update(&hash->context, size, bytes);
}

void hash_add_null(Hash *hash) {
    add_word(hash, 'N', 0);
}

void hash_add_integer(Hash *hash, int64_t value) {
    add_word(hash, 'I', (uint64_t)value);
}

void hash_add_number(Hash *hash, double value) {
    uint64_t bits = 0; // SQLite may store -0 as 0
    if (value != 0)
        memcpy(&bits, &value, sizeof bits);
    add_word(hash, 'R', bits);
}

void hash_add_text(Hash *hash, const char *text) {
    if (text)
        add_sized(hash, 'T', text, strlen(text));
    else
        hash_add_null(hash);
}

void hash_add_bytes(Hash *hash, const void *bytes, size_t size) {
    add_sized(hash, 'B', bytes, size);
}

void hash_finish(Hash *hash, unsigned char digest[HASH_SIZE]) {
    flush(hash);
    sha256_digest(&hash->context, HASH_SIZE, digest);
}

void hash_to_text(const unsigned char *digest, size_t size, char *text) {
    base16_encode_update(text, size, digest);
    text[2 * size] = '\0';
}

void hash_finish_text(Hash *hash, char text[HASH_TEXT_SIZE]) {
    unsigned char digest[HASH_SIZE];
    hash_finish(hash, digest);
    hash_to_text(digest, HASH_SIZE, text);
}
