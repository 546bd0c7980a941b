// SHA-256 over typed values. Each value is tagged and has one byte order, so a hash is the same on every machine.
#pragma once

#include <nettle/sha2.h>
#include <stdint.h>

enum { HASH_SIZE = SHA256_DIGEST_SIZE, HASH_TEXT_SIZE = 2 * HASH_SIZE + 1 };

typedef struct Hash {
    struct sha256_ctx context;
    unsigned char waiting[512];
    size_t waiting_size;
} Hash;

void hash_start(Hash *hash);
void hash_add_null(Hash *hash);
void hash_add_integer(Hash *hash, int64_t value);
void hash_add_number(Hash *hash, double value);
void hash_add_text(Hash *hash, const char *text); // NULL counts as null
void hash_add_bytes(Hash *hash, const void *bytes, size_t size);
void hash_finish(Hash *hash, unsigned char digest[HASH_SIZE]);
void hash_finish_text(Hash *hash, char text[HASH_TEXT_SIZE]);

// Lower-case hexadecimal; `text` holds 2 * size + 1 characters.
void hash_to_text(const unsigned char *digest, size_t size, char *text);
