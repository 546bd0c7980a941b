#pragma once

// The release, then a digest of the source: "1.0.0+1a2b3c4". Stored with every result.
extern const char spandb_version[];
